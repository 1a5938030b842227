# The app, a worker and PostgreSQL on one machine. docs/deploying.md has the steps.
x-app: &app
  env_file: .env.compose
  environment:
    DATABASE_URL: postgres://app:${POSTGRES_PASSWORD:?Run with --env-file .env.compose}@database:5432/app
    # The database is on this file's private network, and publishes no port.
    DATABASE_TLS: disable
  init: true
  read_only: true
  tmpfs: [/tmp]
  # A job may take two minutes.
  stop_grace_period: 130s

services:
  app:
    <<: *app
    build:
      context: .
      target: app
      args: [APP_URL]
    # On loopback, for the proxy on this machine that ends TLS.
    ports: ["127.0.0.1:3000:3000"]
    restart: unless-stopped
    depends_on: &migrated
      migrate: { condition: service_completed_successfully }

  worker:
    <<: *app
    build: &commands
      context: .
      target: commands
    restart: unless-stopped
    depends_on: *migrated

  migrate:
    <<: *app
    build: *commands
    command: [sh, -c, "node scripts/run.mjs db/migrate && node scripts/run.mjs db/seed"]
    depends_on:
      database: { condition: service_healthy }

  database:
    image: postgres:18
    environment:
      POSTGRES_USER: app
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Run with --env-file .env.compose}
    volumes: ["database:/var/lib/postgresql"]
    restart: unless-stopped
    healthcheck:
      # Over TCP, which the server that only sets the database up does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=app]
      interval: 2s
      retries: 30

volumes:
  database:
