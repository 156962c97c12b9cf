# Postgres, two replicas, a worker and nginx. See docs/deploying.md.
name: gitproof

x-replica: &replica
  image: gitproof
  pull_policy: never
  restart: unless-stopped
  depends_on:
    postgres:
      condition: service_healthy
  # Any other setting of docs/settings.md goes in this file too.
  env_file: .env
  environment: &settings
    DATABASE_URL: postgres://gitproof:${POSTGRES_PASSWORD:?set it in deploy/.env}@postgres/gitproof
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost:8080}
    TRUST_PROXY: "on"
    ISOLATION: "on"
    # Grading and mail are left to the worker, which ignores this.
    JOBS: "off"
  networks: [front, back]
  # The server has 20 seconds to save workspaces.
  stop_grace_period: 30s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt:
    - no-new-privileges=true
    # Docker's profile refuses new namespaces, mount and pivot_root.
    - seccomp=unconfined
    # Docker's profile refuses mount.
    - apparmor=unconfined
    # The kernel mounts a fresh /proc only where no part of the present one is masked.
    - systempaths=unconfined

services:
  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: gitproof
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    networks: [back]
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that sets up a new database listens on a socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gitproof]
      interval: 5s
      retries: 24

  gitproof-1: *replica
  gitproof-2: *replica

  # It keeps the front network, which is its way out to mail servers and webhooks.
  worker:
    <<: *replica
    command: [worker]
    # A replica migrates the database before it is healthy.
    depends_on:
      gitproof-1:
        condition: service_healthy
    environment:
      <<: *settings
      METRICS_PORT: "9464"
    # The image's own check asks the web server.
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:9464/metrics').then(({ ok }) => process.exit(ok ? 0 : 1))"]

  nginx:
    image: nginx:stable
    restart: unless-stopped
    depends_on:
      gitproof-1:
        condition: service_healthy
      gitproof-2:
        condition: service_healthy
    entrypoint: [nginx, -p, /tmp, -e, stderr, -g, daemon off;]
    user: nginx
    networks: [front]
    ports:
      - ${LISTEN:-127.0.0.1:8080}:8080
    volumes:
      - ./nginx.conf:/etc/nginx/nginx.conf:ro
    # nginx would otherwise wait for every terminal to close.
    stop_signal: SIGTERM
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt:
      - no-new-privileges=true

networks:
  front:
  back:
    internal: true

volumes:
  postgres:
