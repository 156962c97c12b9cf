# See docs/deploying.md, which also says what a container must be allowed for the sandbox to work.
FROM node:22-bookworm-slim AS base
WORKDIR /opt/gitproof

FROM base AS build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --no-audit --ignore-scripts
COPY . .
# By the server's own code, which leaves the stamps that keep a start from installing or building again.
RUN node bin/build.js \
  && npm prune --omit=dev --no-save --no-audit --ignore-scripts \
  && rm -rf .next/cache \
  && chmod -R a+rX .

# Debian 12 has no package of Kustomize.
FROM mambaorg/micromamba:2 AS kustomize
RUN micromamba create -y -q -p /tmp/kustomize --override-channels -c conda-forge kustomize=5.8

FROM base
# The slim image's dpkg settings leave out manual pages, which `git help` shows.
RUN rm -f /etc/dpkg/dpkg.cfg.d/docker \
  && apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
    age bubblewrap git git-filter-repo git-lfs less man-db nano openssh-client procps tini \
  && rm -rf /var/lib/apt/lists/* \
  && useradd --uid 10001 --user-group --no-create-home --home-dir /tmp gitproof \
  && ln -s /opt/gitproof/bin/gitproof.js /usr/local/bin/gitproof
COPY --from=kustomize /tmp/kustomize/bin/kustomize /usr/local/bin/
COPY --from=build /opt/gitproof ./
USER 10001:10001
# This user can write nothing here, so if a stamp is stale it is the image that fails, and not its first start.
RUN node bin/build.js && rm -rf /tmp/tsx-*

# With ISOLATION=on, a container that cannot make sandboxes exits and says why.
ENV HOST=0.0.0.0 PORT=3000 ISOLATION=on LOG_FORMAT=json
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# tini reaps what a killed sandbox leaves behind, and passes SIGTERM on.
ENTRYPOINT ["tini", "--", "gitproof"]
CMD ["serve"]
