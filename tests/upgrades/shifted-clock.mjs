// Loaded into a shop's processes, so that a dump opens on the day that it was made in any year.
import fs from 'node:fs';

const offsetMs = Number(fs.readFileSync(process.env.CLOCK_OFFSET_FILE, 'utf8'));
const realNow = Date.now;
Date.now = () => realNow() + offsetMs;
