# This is how "git clone --reference" leaves a clone once the other repository has gone: it has only the objects that
# were made or fetched later. The colleague's commits were borrowed too, and no branch on the server has them now.
pick cache_disk /mnt/scratch /run/build-cache /mnt/ramdisk
value lender "$cache_disk/mirrors/$project.git"
rm -f .git/objects/pack/*
write .git/objects/info/alternates "$lender/objects"
