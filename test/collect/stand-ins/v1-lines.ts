/** A simulated tweet, as a line of the v1.1 stream. */
export const line = (n, text = `tweet ${n}`) =>
  `${JSON.stringify({ id_str: String(1000 + n), text, timestamp_ms: String(1.7e12 + n * 1000), user: { id_str: '7', screen_name: 'fan' } })}\r\n`;

export const idsOf = (numbers) => numbers.map((n) => String(1000 + n));

export const lines = (numbers) => numbers.map((n) => line(n)).join('');
