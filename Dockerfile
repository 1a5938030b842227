# Two images. `app`, the default, is the server. `commands` runs the worker, the migrations and
# the other npm scripts. Neither needs a database or a secret to be built.
FROM node:24-bookworm-slim AS source
WORKDIR /app
ENV NEXT_TELEMETRY_DISABLED=1
COPY package.json package-lock.json .npmrc ./
COPY db/package.json db/

FROM source AS commands
ENV NODE_ENV=production
RUN npm ci --omit=dev
COPY . .
USER node
# Not through npm, which would not pass SIGTERM on.
CMD ["node", "scripts/run.mjs", "worker"]

FROM source AS build
RUN npm ci
COPY . .
# Optional. Without it, the static pages get their address when they are first renewed.
ARG APP_URL
RUN npm run build:standalone

FROM node:24-bookworm-slim AS app
WORKDIR /app
ENV NODE_ENV=production HOSTNAME=0.0.0.0 PORT=3000
COPY --from=build /app/.next/standalone ./
USER node
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=4s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "server.js"]
