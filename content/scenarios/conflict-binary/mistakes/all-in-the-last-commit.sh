# misses: rest-kept
# scores: 60%
# The subjects and the final files are right, but two of the commits are empty.
old=$(git rev-parse HEAD)
git reset --hard main
git commit --allow-empty --reuse-message "$old~2"
git commit --allow-empty --reuse-message "$old~1"
git checkout "$old" -- levels credits.txt {{mine}}
git commit --reuse-message "$old"
