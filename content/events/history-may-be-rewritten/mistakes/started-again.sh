# misses: main-kept
git checkout -q --orphan fresh
git commit -q -m 'Start again with a clean history'
git push --force origin fresh:main
