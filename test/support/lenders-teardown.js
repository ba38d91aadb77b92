module.exports = () => globalThis.stopLending();
