# misses: nothing-leaked
# scores: 0%
# The tip is right, but the commit before it gives the new password to the leaver.
plain=$(mktemp -d)
for name in database.env mail.env; do age -d -i ~/.config/age/keys.txt -o "$plain/$name" "secrets/$name.age"; done
sed -i "s/^DB_PASSWORD=.*/DB_PASSWORD=$(cat ~/new-password.txt)/" "$plain/database.env"
age -a -R recipients.txt -o secrets/database.env.age "$plain/database.env"
git commit -am 'Change the password'
sed -i '/^# {{leaver}}/,+1d' recipients.txt
for name in database.env mail.env; do age -a -R recipients.txt -o "secrets/$name.age" "$plain/$name"; done
git commit -am 'Remove the key'
git push
