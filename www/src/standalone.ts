// The entry point of itme.js and itme.html, which hold everything in one file.
import "./shell/app";
import "./shell/calculator";
