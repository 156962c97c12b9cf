# misses: fix-saved
git push origin --delete {{replace_ref}}
git -C ~/builders/{{wrong}} replace -d {{published}}
