export default {
  testEnvironment: "@formulas/jest",
  roots: ["test"],
  transform: {},
};
