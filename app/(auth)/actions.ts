"use server";

import { headers } from "next/headers";
import { signIn, signUp } from "@/lib/auth/service";
import { action } from "@/lib/web/action";
import { applyCookies } from "@/lib/web/cookies";
import { pathHeader } from "@/lib/web/request";
import { returnAddress } from "@/lib/web/return-address";

export const signInAction = action(async (form) => {
  const request = await headers();
  await applyCookies(await signIn(request, form));
  return { redirectTo: returnAddress(request.get(pathHeader)) };
});

export const signUpAction = action(async (form) => {
  await applyCookies(await signUp(await headers(), form));
  return { notice: "Your account is ready", redirectTo: "/dashboard" };
});
