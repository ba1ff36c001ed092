// These libraries build tables as they load. Requiring them on first use keeps importing this package free.
exports.loadSaxes = () => require("saxes");
exports.loadFflate = () => require("fflate/browser");
