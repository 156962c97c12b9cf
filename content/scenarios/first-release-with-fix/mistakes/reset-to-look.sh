# misses: main-unmoved
# scores: 0%
fix=$(git log --format=%H --grep='{{fix}}' main)
git tag --contains "$fix" --sort=version:refname | grep -v -e -rc | head -n 1 >~/answer.txt
git reset --hard "$(cat ~/answer.txt)"
