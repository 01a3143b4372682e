/** An IPv4 subnet like `10.5.0.0/24`: its address as a number, and how many addresses it has. */
export function parseSubnet(text: string): { first: number; size: number; prefix: number } {
  const [address = "", bits] = text.split("/");
  const first = address.split(".").reduce((sum, part) => sum * 256 + Number(part), 0);
  return { first, size: 2 ** (32 - Number(bits)), prefix: Number(bits) };
}

/** The IPv4 address with this number. */
export function formatAddress(address: number): string {
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join(".");
}
