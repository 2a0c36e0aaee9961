// Starts the page that duet has written into one HTML file.
import { showRecording } from "../common/frame.js";
import { showRegex } from "./page.js";

showRecording(showRegex);
