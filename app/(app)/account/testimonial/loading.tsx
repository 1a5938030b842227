export { SettingsSkeleton as default } from "@/components/skeletons";
