value dead_header 'OFFLINE KIT 1'
pick side_branch wip/offline-install spike/offline-kit no-network-setup
pick cleaned_path offline.kit install.kit
value other_cleaned_path "$cleaned_path"
pick kit_tag field-trial demo-day workshop-2025
pick kept_tag before-tuning perf-baseline trial-run

draw side_work chore
back_before_release forked_at 8 18
as "$side_work_author"
write "$scripts/make-kit.sh" <<EOF
#!/bin/sh
# Builds a kit with all that is needed to install without a network.
set -eu
format=1
wheels=\$(mktemp -d)
python3 -m pip download --quiet --dest "\$wheels" "\$@"
{ echo "OFFLINE KIT \$format" && tar -C "\$wheels" -cz .; } >$cleaned_path
EOF
chmod +x "$scripts/make-kit.sh"
write_binary 200 "$dead_header, trial" "$cleaned_path"
commit 'Try installing without a network'
value first_bad "$(git rev-parse HEAD)"
value added_id "${first_bad:0:7}"
change "$side_work"
rm "$cleaned_path"
commit 'Do not track the kit, which the script builds'
git branch "$side_branch"

# A tag can name a blob. No commit has this one, so no log shows it.
pick_person tagger "$side_work_author"
back_before_release tagged_at 0 6
as "$tagger"
write_binary 1600 "$dead_header, complete" kit
tick
git tag -a -m "The kit for the machines with no network

Built with make-kit.sh from $side_branch. Run that again for a new one." "$kit_tag" "$(git hash-object -w --stdin <kit)"
rm kit

# This tag is no release either, but it is all that holds a real commit.
draw tagged_work chore
change "$tagged_work"
as "$tagged_work_author"
git tag -a -m 'What we measured on. Keep it to compare with.' "$kept_tag"
mark kept-tag
back_to_now
