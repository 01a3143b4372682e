// What can be asked of the scaffolder.
import { existsSync } from "node:fs";
import { join } from "node:path";

/** @typedef {{ name: string, image?: string, port?: string }} Request */

const keywords =
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/);

// The template's own files and imports, and the names that CommonJS gives a module.
const templateNames = `checks conformance define-service describe-unless driver exports image index missing module name
  no-login port require rule run test version`.split(/\s+/);

/**
 * Throws, with the reason, unless a package can be written for this request in the repository at `root`.
 * @param {string} root
 * @param {Request} request
 */
export function checkRequest(root, { name, image, port }) {
  const shown = JSON.stringify(name);
  if (!existsSync(join(root, "formulas")) || !existsSync(join(root, ".changeset"))) {
    throw new Error(`${root} has no formulas/ and .changeset/ folders. Run this at the root of the repository.`);
  }
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || name.length > 40) {
    throw new Error(
      `${shown} cannot name a formula. Use up to 40 lower-case letters, digits and hyphens, beginning with a letter, like "nats" or "fake-gcs".`,
    );
  }
  if (keywords.includes(name) || templateNames.includes(name)) {
    throw new Error(
      `${shown} cannot name a formula, since JavaScript or the package's own code uses that word. Try "${name}-server".`,
    );
  }
  const places = [
    `formulas/${name}`,
    `packages/${name}`,
    `tools/${name}`,
    `examples/${name}`,
    `.changeset/add-${name}.md`,
  ];
  const taken = places.find((path) => existsSync(join(root, path)));
  if (taken) throw new Error(`${shown} is taken: ${taken} exists. Choose another name.`);
  if (image !== undefined && !/^[a-z0-9][\w.:/-]*:(?!latest$)\w[\w.-]*$/.test(image)) {
    throw new Error(`${JSON.stringify(image)} is not an image with an exact tag, like "nats:2.14.5".`);
  }
  if (port !== undefined && !(/^[1-9]\d*$/.test(port) && Number(port) < 65536)) {
    throw new Error(`${JSON.stringify(port)} is not a port from 1 to 65535.`);
  }
}
