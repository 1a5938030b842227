// The least that Next.js can do, rendering the way that the app does.
export default {
  cacheComponents: true,
  partialPrefetching: true,
  agentRules: false,
  turbopack: { root: import.meta.dirname },
  experimental: { agentUpgrade: false },
};
