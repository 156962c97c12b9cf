# misses: right-version
# scores: 20%
git submodule set-url {{library_path}} {{library_address}}
git submodule update --remote
git commit -am 'Update opskit'
git push
