import type Docker from "dockerode";
import type { ImageFacts } from "../engine.ts";

/** What we read of Docker's description of an image. */
export function toImageFacts(inspection: unknown): ImageFacts {
  const { Id, Os, Architecture, Variant, RepoTags, Config } = inspection as Docker.ImageInspectInfo;
  const entrypoint = [Config?.Entrypoint ?? []].flat();
  const platform = [Os, Architecture, Variant].filter(Boolean).join("/");
  return { id: Id, platform, tags: RepoTags ?? [], entrypoint, command: Config?.Cmd ?? [], user: Config?.User ?? "" };
}
