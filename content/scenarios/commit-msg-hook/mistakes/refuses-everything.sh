# misses: bad-refused
# scores: 0%
printf '%s\n' '#!/bin/sh' 'exit 1' >.git/hooks/commit-msg
chmod +x .git/hooks/commit-msg
