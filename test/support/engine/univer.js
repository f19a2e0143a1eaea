// Takes the place of Univer's preset in the engine's bundle: the same exports, without those that need a page.
export * from "@univerjs/engine-formula";
export * from "@univerjs/sheets";
