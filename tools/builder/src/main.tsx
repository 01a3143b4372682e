import facts from "virtual:facts";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { makeCatalog } from "./catalog/catalog.ts";
import { App } from "./views/app.tsx";
import "./styles/index.css";

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App catalog={makeCatalog(facts)} />
  </StrictMode>,
);
