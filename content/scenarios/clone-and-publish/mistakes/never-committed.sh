# misses: published
# scores: 25%
# The branch goes up, but the line is only on disk.
git clone ~/remotes/allotments.git
cd allotments
git switch --create {{branch}} origin/{{base}}
echo '{{line}}' >>watering.txt
git push --set-upstream origin {{branch}}
