export { yieldToBrowser as breathe } from "./yield-to-browser";
