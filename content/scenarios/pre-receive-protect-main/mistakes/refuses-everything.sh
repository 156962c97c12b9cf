# misses: protected
# scores: 0%
printf '%s\n' '#!/bin/sh' 'exit 1' >~/remotes/origin.git/hooks/pre-receive
chmod +x ~/remotes/origin.git/hooks/pre-receive
