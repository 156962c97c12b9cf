# misses: branch-pushed
# scores: 70%
find .git/objects -type f -empty -delete
tail -n 1 .git/logs/refs/heads/{{branch}} | cut -d ' ' -f 2 >.git/refs/heads/{{branch}}
git hash-object -w {{new_file}}
git commit -m 'Commit the last file again'
git clone --bare {{url}} ../fresh.git
cp ../fresh.git/objects/pack/pack-* .git/objects/pack/
{{land}}
