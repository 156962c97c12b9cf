# misses: lasting
# scores: 20%
cd {{library_path}}
git fetch
git switch --detach "$(git log --format=%H -F --grep="$(git log -1 --format=%s)" origin/main)"
cd -
git commit -am 'Pin the rebased commit'
git push
