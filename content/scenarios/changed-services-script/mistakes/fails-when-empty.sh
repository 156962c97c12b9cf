# misses: nothing-to-build
# scores: 83%
# With no match, grep exits with 1.
cat >{{script}} <<'SH'
#!/usr/bin/env bash
set -euo pipefail
git diff --name-only --no-renames -z "$1...$2" -- {{root}}/ | tr '\0' '\n' | cut -d / -f 2 | sort -u |
  grep -xF "$(git ls-tree -d --name-only "$2:{{root}}")"
SH
chmod +x {{script}}
git add {{script}}
git commit -m 'List changed services'
