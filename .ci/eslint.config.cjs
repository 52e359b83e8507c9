// For the scripts of the web page. They share one scope there, so `./dev lint` checks them joined.
const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  js.configs.recommended,
  { languageOptions: { sourceType: "script", globals: globals.browser } },
];
