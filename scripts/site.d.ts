// What site.mjs gives to the scripts of www/static.

/** The site's release, in the service worker. */
declare const RELEASE: string;

/** In the page, the files that it may read. In the service worker, all the assets. */
declare const FILES: string[];

/** What `wasm-bindgen` writes for a module. */
declare module "bindings/*" {
  export default function run(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
}
