import { members, none } from "../roles";

export default {
  workspaceActions: {
    placeOrderAction: [members, none, "invalid"],
    closeOrderAction: [members, ({ itemId }) => ({ id: itemId, status: "cancelled" }), "not_found"],
  },
  pages: { "/w/[workspace]/orders": [members] },
};
