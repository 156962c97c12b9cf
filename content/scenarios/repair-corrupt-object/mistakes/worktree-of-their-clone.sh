# A linked worktree keeps all its objects and branches in the other repository.
# misses: sound
# scores: 50%
cd
mv tide-tables damaged
git -C {{colleague}}/tide-tables switch --detach
git -C {{colleague}}/tide-tables fetch ~/damaged main:main {{branch}}:{{branch}}
git -C {{colleague}}/tide-tables worktree add ~/tide-tables main
cp damaged/tides.py tide-tables/
