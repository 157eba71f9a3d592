// Loaded into a shop's processes, so that the run can make all holds expire at a moment it chooses.
import fs from 'node:fs';

const file = process.env.CLOCK_OFFSET_FILE;
const readOffset = () => Number(fs.readFileSync(file, 'utf8'));
let offsetMs = readOffset();
fs.watchFile(file, { interval: 100, persistent: false }, () => (offsetMs = readOffset()));
const realNow = Date.now;
Date.now = () => realNow() + offsetMs;
