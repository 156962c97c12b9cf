# misses: branch-clean
# scores: 56%
mkdir -p "$(dirname {{record}})"
git rev-list --committer={{forger}} main >{{record}}
git revert --no-edit $(cat {{record}})
git add {{record}}
git commit -m 'Record the forged commits'
{{land}}
