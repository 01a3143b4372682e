import type { Engine } from "@formulas/core/engine";

const NO_ADDRESSES = "A cluster chooses its pods' addresses. Use host names.";

/** What a cluster cannot do, each with the reason and, if there is one, another way. */
export const unsupported: Engine["unsupported"] = {
  "bind mounts": "A pod runs on a node that cannot see this machine's files. Copy them in with `files`.",
  "named volumes": "A pod's volumes are its own, and go with it. Leave out the volume's `name`.",
  hostPorts: "A pod has no way back to this process's ports. Run that server as a container in the same stack.",
  "host port ranges": "A forward listens on one port. Give one as `host`, or leave that out.",
  address: NO_ADDRESSES,
  subnet: NO_ADDRESSES,
  ulimits: "A pod has the limits of its node's container runtime.",
  raw: "It changes a request to Docker. Change the pod with FORMULAS_KUBERNETES_HOOK.",
  beforeStart: "A pod has no files before it starts. Use `files`.",
  restart: "Kubernetes cannot start a container again with the files that it had.",
  pause: "Kubernetes cannot freeze a container.",
  commit: "Kubernetes cannot save a container as an image.",
  "exec as another user": "Kubernetes runs a command only as the container's own user.",
  "warm starts": "A cluster has no place for them that is on every node.",
  "a store of images": "On a cluster, each node pulls an image when a pod first needs it.",
  "the docker command":
    "A cluster runs no compose file and builds no image. Describe the services with stack(), and push images to a registry.",
};
