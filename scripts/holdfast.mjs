#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { prepare } from './prepare.mjs';

// The command runs in this process, so that signals reach it.
prepare().then((entry) => {
  process.argv[1] = entry;
  return import(pathToFileURL(entry).href);
});
