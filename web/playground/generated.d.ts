// The modules that web/site/build.js supplies.

declare module "duet:engine" {
  const createModule: import("./protocol.js").ModuleFactory;
  export default createModule;
}

declare module "duet:catalogue" {
  const catalogue: import("./work.js").CatalogueEntry[];
  export default catalogue;
}
