// Replies that any of the web APIs can give. Each takes the response, and the page that was due.

export const json =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));

export const overCapacity = (response) => response.writeHead(503).end('<html>Over capacity</html>');

export const torn = (response, page) => response.write(JSON.stringify(page).slice(0, 500), () => response.destroy());

export const hang = () => undefined;
