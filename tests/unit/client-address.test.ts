import { expect, test } from "vitest";
import { clientAddress, networkOf } from "@/lib/core/client-address";

test.each([
  ["192.0.2.1", 0, "unknown"],
  ["192.0.2.1", 1, "192.0.2.1"],
  ["192.0.2.66, 192.0.2.1", 1, "192.0.2.1"],
  ["192.0.2.66, 192.0.2.1, 198.51.100.1", 2, "192.0.2.1"],
  ["192.0.2.1:4711", 1, "192.0.2.1"],
  ["::ffff:192.0.2.1", 1, "192.0.2.1"],
  ["[2001:db8::1]:4711", 1, "2001:db8::1"],
  ["<script>", 1, "unknown"],
])("X-Forwarded-For: %s behind %i proxies is %s", (header, proxies, expected) => {
  expect(clientAddress(new Headers({ "x-forwarded-for": header }), proxies)).toBe(expected);
});

test("an IPv6 client is its /64", () => {
  expect(networkOf("2001:DB8:0:1::5")).toBe(networkOf("2001:0db8:0000:0001:aaaa:b:c:d"));
  expect(networkOf("2001:db8::1")).not.toBe(networkOf("2001:db8:0:1::1"));
  expect(networkOf("192.0.2.1")).toBe("192.0.2.1");
});
