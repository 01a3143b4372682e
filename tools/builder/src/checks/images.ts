import type { Kind } from "../catalog/catalog.ts";
import type { Service } from "../catalog/facts.ts";
import { isTag, parseImage } from "../model/image.ts";
import { type Block, textOf } from "../model/project.ts";
import { error, type Finding, warning } from "./problem.ts";

/** Checks a block's image or version. */
export function* checkImage({ id, service }: Kind, block: Block): Generator<Finding> {
  const source = service ? textOf(block, "source") : id === "dockerfile" ? "build" : "image";
  if (source === "build") {
    if (textOf(block, "build.content") && !["", "Dockerfile"].includes(textOf(block, "build.file"))) {
      yield error("build.file", "Give either a file or an inline Dockerfile, not both.");
    }
  } else if (source === "image") yield* checkReference(textOf(block, "image"), service);
  else {
    const version = textOf(block, "version");
    if (version && !isTag(version)) yield error("version", 'A version is a tag, such as "17" or "17-alpine".');
    else if (version) yield* checkTag("version", version, service);
  }
}

function* checkReference(text: string, service?: Service): Generator<Finding> {
  const image = parseImage(text);
  if (text === "") yield error("image", "Name an image.");
  else if (!image)
    yield error("image", 'This is no image reference. Write it like "redis:8-alpine", with the name in lower case.');
  else if (!image.digest) {
    // The tags of a related image need not count the server's versions.
    yield* checkTag(
      "image",
      image.tag ?? "latest",
      image.repository === service?.repositories[0] ? service : undefined,
    );
  }
}

function* checkTag(field: string, tag: string, service?: Service): Generator<Finding> {
  const major = Number(/^\d+/.exec(tag)?.[0]);
  if (/^latest\b/.test(tag) || (service && Number.isNaN(major))) {
    yield warning(field, `"${tag}" changes with each release. Pin a version, so that every run gets the same image.`);
  }
  const { from = 0, to } = service?.majors ?? {};
  if (major < from || major > (to ?? major)) {
    yield warning(
      field,
      `${service?.name} supports ${to === undefined ? `${from} and later` : to === from ? from : `${from} to ${to}`}, not ${major}.`,
    );
  }
}
