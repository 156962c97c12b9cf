# misses: release-named
# scores: 0%
# The first release after the fix was written, when it had not yet been merged.
written=$(git log --format=%ct --grep='{{fix}}' main)
git tag --sort=creatordate --format='%(creatordate:unix) %(refname:short)' |
  awk -v written="$written" '$1 > written && !/-rc/ { print $2; exit }' >~/answer.txt
