module.exports = async () => (await import("./kept.js")).release();
