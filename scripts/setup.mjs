import { prepare } from './prepare.mjs';

prepare({ installOnly: process.argv.includes('--install-only') });
