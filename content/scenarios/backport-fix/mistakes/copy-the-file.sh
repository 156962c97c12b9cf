# misses: only-the-fix
# scores: 0%
# Even as of the fix, the file has a feature in it.
fix=$(git log --format=%H --grep='{{fix}}' main)
git switch {{release}}
git restore --source="$fix" src/tokens.js
git commit -am '{{fix}}'
