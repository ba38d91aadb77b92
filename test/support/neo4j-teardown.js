module.exports = () => globalThis.stopLendingNeo4j();
