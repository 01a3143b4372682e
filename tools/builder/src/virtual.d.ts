declare module "virtual:facts" {
  const facts: import("./catalog/facts.ts").Facts;
  export default facts;
}
