// What finish-site.mjs puts before the service worker.
declare const RELEASE: string;
declare const FILES: string[];
