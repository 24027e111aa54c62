//! All of the core's SQL. Methods are named for what is wanted. Imports `entity` only.

pub mod account;
pub mod activity;
pub mod attendance;
pub mod community;
pub mod cron_log;
pub mod db;
pub mod event;
pub mod hotfix;
pub mod mail;
pub mod media;
pub mod member;
pub mod overview;
pub mod plugin;
pub mod schema;
pub mod security;
pub mod setting;
pub mod site;
pub mod state;
pub mod token;
pub mod transfer;
pub mod upkeep;
mod visible;
pub mod writers;
